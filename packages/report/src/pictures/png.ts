import { Resvg } from '@resvg/resvg-js';
import { createRequire } from 'node:module';
import * as vega from 'vega';
import { themedRuntime } from '../charts/theme.ts';
import type { Chart } from '../page/content.ts';
import { textWidth } from '../charts/text-width.ts';

/** A chart 500 pixels wide then fills a journal's column at 300 dots an inch. */
const ZOOM = 2;
const FONT_FILES = ['400Regular', '700Bold'].map((weight) =>
  createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`),
);
const BEYOND_SHIPPED_FONT = /[^\s\u0020-\u052f\u1e00-\u206f\u2212\u2264\u2265]/;
const NOT_XML = /[^\t\n\r\u0020-\ufffd]/g;

interface TextMetrics {
  width(item: { fontSize?: number; fontWeight?: string; limit?: number }, text: unknown): number;
}

// Without a canvas, Vega takes every letter to be as wide as an M, and cuts labels short for it.
(vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = (
  { fontSize = 11, fontWeight, limit },
  text,
) => Math.min(textWidth(String(text)) * fontSize * (fontWeight === 'bold' ? 1.08 : 1), limit || Infinity);

export async function renderPng(chart: Chart): Promise<Uint8Array> {
  const view = new vega.View(themedRuntime(chart), { renderer: 'none' });
  const svg = (await view.toSVG()).replace(NOT_XML, ' ');
  const font = {
    fontFiles: FONT_FILES,
    defaultFontFamily: 'Arimo',
    // The search takes longer than the drawing, so it is made only for a script that Arimo lacks.
    loadSystemFonts: BEYOND_SHIPPED_FONT.test(svg),
  };
  return new Resvg(svg, { font, fitTo: { mode: 'zoom', value: ZOOM }, logLevel: 'off' }).render().asPng();
}
