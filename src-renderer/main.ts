import './jitless.ts';
import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import './styles/base.css';
import './styles/controls.css';

mount(App, { target: document.body });
