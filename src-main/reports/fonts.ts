import { createRequire } from 'node:module';

/** DejaVu has every symbol of the field: † δ γ ε ρ ≤ ⁻. */
export function fontFile(name: string): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
}

export const TEXT_FONT = 'DejaVuSansCondensed';
