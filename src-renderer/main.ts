import './jitless.ts';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import './styles/base.css';
import './styles/controls.css';

// A chart drawn before the font arrives would keep the fallback.
await document.fonts.load('1em Inter').catch(() => {});
mount(App, { target: document.body });
