import {
  computeBounds,
  drawElements,
  INHERITED_ATTRIBUTES,
  type Picture,
  type PositionedGraph,
} from "@steiner12/drawing";
import { select, type Selection } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform, type ZoomTransform } from "d3-zoom";
import { getElement, onClick } from "./dom.ts";

/** The margin for annotations and group bands, in the graph's coordinates. */
const MARGIN = 26;
/** A small graph is enlarged only until its labels are this many times the page's text size. */
const MAX_FIT_SCALE = 1.7;
const ZOOM_STEP = 1.3;

export type Layer = Selection<SVGGElement, unknown, null, undefined>;

/** One pane of the page: an SVG element whose content can be zoomed and panned. */
export class Canvas {
  readonly svg: SVGSVGElement;
  /** The layer that is zoomed. Its coordinates are those of the graph's positions. */
  readonly zoomLayer: Layer;
  private readonly pictureLayer: Layer;

  constructor(id: string) {
    this.svg = getElement(id, SVGSVGElement);
    this.zoomLayer = select(this.svg).append("g");
    this.pictureLayer = this.zoomLayer
      .append("g")
      .attr("class", "picture")
      .attr("aria-hidden", true);
    for (const [name, value] of Object.entries(INHERITED_ATTRIBUTES))
      this.pictureLayer.attr(name, value);
  }

  /**
   * An element whose markup has not changed is reused. An edit changes few of them, and laying
   * out all the labels again would take the browser longer than the solver takes to run.
   */
  draw(graph: PositionedGraph, picture: Picture): void {
    this.pictureLayer
      .selectChildren<SVGGElement, string>()
      .data(drawElements(graph, picture), (markup) => markup)
      .join((enter) => enter.append("g").html((markup) => markup));
  }
}

/** The run's canvas and the optimum's, which are always zoomed and panned alike. */
export class Canvases {
  readonly run: Canvas = new Canvas("run-canvas");
  readonly optimum: Canvas = new Canvas("best-canvas");
  private readonly getGraph: () => PositionedGraph;
  private readonly zoom = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1e-4, 20])
    .clickDistance(4)
    // One finger scrolls the page, so it takes two to pan and zoom.
    .filter((event: MouseEvent | TouchEvent) =>
      "touches" in event ? event.touches.length > 1 : event.button === 0,
    );

  constructor(getGraph: () => PositionedGraph) {
    this.getGraph = getGraph;
    this.zoom.on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      for (const { zoomLayer } of [this.run, this.optimum])
        zoomLayer.attr("transform", transform.toString());
      if (sourceEvent) this.syncTransform(transform);
    });
    for (const { svg } of [this.run, this.optimum])
      select(svg).call(this.zoom).on("dblclick.zoom", null);
    new ResizeObserver(() => this.fitGraph()).observe(this.run.svg);
    onClick("zoom-in", () => this.zoomBy(1));
    onClick("zoom-out", () => this.zoomBy(-1));
    onClick("fit", () => this.fitGraph());
  }

  /** Zooms and pans so that the whole graph is in view. */
  fitGraph(): void {
    const { left, top, width, height } = computeBounds(this.getGraph());
    const viewport = this.run.svg.getBoundingClientRect();
    const textScale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
    const scale = Math.min(
      viewport.width / (width + 2 * MARGIN),
      viewport.height / (height + 2 * MARGIN),
      // An empty canvas is there to be drawn on, so it leaves space for many nodes.
      (width === 0 ? 1 : MAX_FIT_SCALE) * textScale,
    );
    const centredTransform = zoomIdentity
      .translate(viewport.width / 2, viewport.height / 2)
      .scale(scale || 1);
    const transform = centredTransform.translate(-left - width / 2, -top - height / 2);
    for (const { svg } of [this.run, this.optimum]) this.zoom.transform(select(svg), transform);
  }

  zoomBy(steps: number): void {
    for (const { svg } of [this.run, this.optimum])
      this.zoom.scaleBy(select(svg), ZOOM_STEP ** steps);
  }

  /** Pans just far enough to bring an element of the run's canvas into view. */
  panIntoView(target: Element | null): void {
    if (!target || !this.run.svg.contains(target)) return;
    const [viewport, box] = [this.run.svg.getBoundingClientRect(), target.getBoundingClientRect()];
    const dx = Math.max(0, viewport.left - box.left) - Math.max(0, box.right - viewport.right);
    const dy = Math.max(0, viewport.top - box.top) - Math.max(0, box.bottom - viewport.bottom);
    const { k } = zoomTransform(this.run.svg);
    for (const { svg } of [this.run, this.optimum])
      this.zoom.translateBy(select(svg), dx / k, dy / k);
  }

  /** D3 keeps a transform on each element, and a gesture on one must carry over to the other. */
  private syncTransform(transform: ZoomTransform): void {
    for (const { svg } of [this.run, this.optimum]) select(svg).property("__zoom", transform);
  }
}
