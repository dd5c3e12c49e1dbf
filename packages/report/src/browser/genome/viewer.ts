// The genome view's controls: search, zoom and drag.
import type { Region } from '@epicseg/core';
import type { PackedGenome } from '../../genome/lane.ts';
import { chromosomeEnds, clampLocus, findLocus, formatLocus, openingLocus } from '../../genome/locus.ts';
import { unpackLane } from '../../genome/unpack-lane.ts';
import { downloadSvg, onSave } from '../downloads.ts';
import { showTooltip } from '../tooltip.ts';
import { drawGenome, type Genome, type Picture } from './picture.ts';

const NARROWEST_PICTURE = 600;
/** The width of a printed page; a wider picture would be shrunk, and its text with it. */
const PRINTED_PICTURE = 700;
const ZOOM = 3;

async function unpackGenome({ states, samples, annotations }: PackedGenome): Promise<Genome> {
  const sampleLanes = samples.map(async (packed) => ({ name: packed.name, lane: await unpackLane(packed) }));
  const annotationLanes = annotations.map(async (packed) => {
    const lane = await unpackLane(packed);
    const stranded = packed.window === 0 && [...lane.values()].some(({ state }) => state.includes(1));
    return { name: packed.name, lane, stranded };
  });
  return { states, samples: await Promise.all(sampleLanes), annotations: await Promise.all(annotationLanes) };
}

class Viewer {
  private readonly plot: HTMLElement;
  private readonly input: HTMLInputElement;
  private readonly status: HTMLOutputElement;
  private readonly ends: Map<string, number>;
  private locus!: Region;
  private picture!: Picture;

  constructor(
    private readonly figure: Element,
    private readonly genome: Genome,
  ) {
    this.plot = figure.querySelector('.plot')!;
    this.input = figure.querySelector('input')!;
    this.status = figure.querySelector('output')!;
    this.ends = chromosomeEnds([...genome.samples, ...genome.annotations].map(({ lane }) => lane));
  }

  start(): void {
    this.show(openingLocus(this.genome.samples[0].lane));
    this.listenToControls();
    this.listenToPointer();
    addEventListener('beforeprint', () => this.draw(PRINTED_PICTURE));
    for (const event of ['resize', 'afterprint']) addEventListener(event, () => this.draw());
  }

  private draw(width = Math.max(NARROWEST_PICTURE, this.plot.clientWidth)): void {
    this.picture = drawGenome(this.genome, this.locus, width);
    this.plot.replaceChildren(this.picture.svg);
  }

  private show(locus: Region): void {
    this.locus = clampLocus(locus, this.ends.get(locus.chrom)!);
    this.input.value = formatLocus(this.locus);
    this.status.value = '';
    this.draw();
  }

  private search(): void {
    const annotations = this.genome.annotations.map(({ lane }) => lane);
    const found = findLocus(this.input.value, this.ends, annotations);
    if (typeof found === 'string') this.status.value = found;
    else this.show(found);
  }

  private move(bases: number): void {
    this.show({ ...this.locus, start: this.locus.start + bases, end: this.locus.end + bases });
  }

  private zoom(factor: number, centre = (this.locus.start + this.locus.end) / 2): void {
    const half = (this.locus.end - this.locus.start) / factor / 2;
    this.show({ ...this.locus, start: centre - half, end: centre + half });
  }

  private listenToControls(): void {
    const half = (): number => (this.locus.end - this.locus.start) / 2;
    const actions = {
      left: () => this.move(-half()),
      right: () => this.move(half()),
      in: () => this.zoom(ZOOM),
      out: () => this.zoom(1 / ZOOM),
    };
    for (const [name, act] of Object.entries(actions)) {
      this.figure.querySelector(`[data-move="${name}"]`)!.addEventListener('click', act);
    }
    this.figure.querySelector('form')!.addEventListener('submit', (event) => {
      event.preventDefault();
      this.search();
    });
    onSave(this.figure, 'svg', () =>
      downloadSvg(
        formatLocus(this.locus).replaceAll(',', ''),
        new XMLSerializer().serializeToString(this.picture.svg),
      ),
    );
  }

  /** In the picture's own units, which a narrow window scales down. */
  private pointOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const { left, top, width } = this.picture.svg.getBoundingClientRect();
    const scale = Number(this.picture.svg.getAttribute('width')) / width;
    return [(clientX - left) * scale, (clientY - top) * scale];
  }

  private listenToPointer(): void {
    const { plot } = this;
    const positionOf = (event: MouseEvent): number => this.picture.positionAt(this.pointOf(event)[0]);
    let grabbed = 0;
    plot.addEventListener('pointerdown', (event) => {
      grabbed = positionOf(event);
      if (event.button === 0) plot.setPointerCapture(event.pointerId);
    });
    plot.addEventListener('pointermove', (event) => {
      const dragging = plot.hasPointerCapture(event.pointerId);
      if (dragging) this.move(grabbed - positionOf(event));
      showTooltip(event, dragging ? [] : this.picture.describe(...this.pointOf(event)));
    });
    plot.addEventListener('pointerleave', (event) => showTooltip(event, []));
    plot.addEventListener('dblclick', (event) => this.zoom(ZOOM, positionOf(event)));
  }
}

export async function setUpGenome(figure: Element): Promise<void> {
  const packed = JSON.parse(figure.querySelector('script')!.text) as PackedGenome;
  new Viewer(figure, await unpackGenome(packed)).start();
}
