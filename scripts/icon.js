// Renders the icon that electron-builder converts for each system: node scripts/icon.js
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { readFileSync, writeFileSync } from 'node:fs';

const SIZE = 1024;
const MARGIN = 80;
const folder = new URL('../resources/icons/', import.meta.url);
const side = SIZE - 2 * MARGIN;
const svg = readFileSync(new URL('icon.svg', folder), 'utf8').replace('<svg', `<svg width="${side}" height="${side}"`);
const canvas = createCanvas(SIZE, SIZE);
canvas.getContext('2d').drawImage(await loadImage(Buffer.from(svg)), MARGIN, MARGIN);
writeFileSync(new URL('icon.png', folder), canvas.toBuffer('image/png'));
