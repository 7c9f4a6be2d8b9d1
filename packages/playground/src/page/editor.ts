// Editing by pointer and by keyboard. Any element of the picture may be replaced by an edit, which
// would end a drag or lose the focus. So both work on invisible handles that lie over the picture.
import {
  NODE_HEIGHT,
  getNodeLabels,
  getNodeWidth,
  type Pair,
  toPairs,
  type PositionedGraph,
  type Point,
  getRoute,
} from "@steiner12/drawing";
import { listEdges } from "@steiner12/graph";
import { escapeControlCharacters } from "@steiner12/output/text";
import { type D3DragEvent, drag } from "d3-drag";
import { pointer, select, selectAll } from "d3-selection";
import {
  addNode,
  deleteNode,
  findFreePosition,
  moveNode,
  findNodeAt,
  toggleEdge,
  toggleTerminal,
} from "../model/edits.ts";
import type { Canvas, Layer } from "./canvases.ts";
import { runUserAction, setText } from "./dom.ts";
import type { Session } from "../model/session.ts";

/** Each fits in one line of a phone's screen. */
const HINTS = {
  move: "Drag a node to move it.",
  node: "Click the background to add a non-terminal.",
  terminal: "Click a node to toggle it, or the background to add one.",
  edge: "Click two nodes to add or delete their edge.",
  delete: "Click a node or an edge to delete it.",
};
type Tool = keyof typeof HINTS;

/** A pointer that moves less than this, in pixels of the screen, clicks and does not drag. */
const CLICK_DISTANCE = 5;
/** How far a handle extends beyond its node, and how far a key moves a node, in pixels. */
const HANDLE_MARGIN = 5;
const KEYBOARD_MOVE_DISTANCE = 10;

const DIRECTIONS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

type NodeDrag = D3DragEvent<SVGRectElement, number, { x: number; y: number }>;

/** Turns clicks, drags and keys on the run's canvas into edits of the session's graph. */
export class Editor {
  private readonly session: Session;
  private readonly canvas: Canvas;
  /** Draws a graph whose node is still being dragged. */
  private readonly drawPreview: (graph: PositionedGraph) => void;
  private readonly edgeLayer: Layer;
  private readonly nodeLayer: Layer;
  private tool: Tool = "move";
  /** The node that Tab reaches. */
  private selectedNode = 0;
  /** The first endpoint of an edge whose second has not been chosen yet. */
  private edgeStart: number | undefined;
  private renderedGraph: PositionedGraph | undefined;

  constructor(session: Session, canvas: Canvas, drawPreview: (graph: PositionedGraph) => void) {
    this.session = session;
    this.canvas = canvas;
    this.drawPreview = drawPreview;
    this.edgeLayer = canvas.zoomLayer.append("g");
    this.nodeLayer = canvas.zoomLayer.append("g");
    select(canvas.svg).on("click", (event: MouseEvent) => {
      if (event.target === canvas.svg)
        this.handleBackgroundClick(pointer(event, canvas.zoomLayer.node()));
    });
    selectAll<HTMLElement, unknown>("button[data-tool]").on("click", ({ target }: MouseEvent) =>
      this.chooseTool((target as HTMLElement).dataset["tool"] as Tool),
    );
    session.subscribe(() => this.graph !== this.renderedGraph && this.updateHandles());
    this.chooseTool("move");
  }

  /** Handles a key that is pressed anywhere on the page. Returns whether it was an editing key. */
  handleKey({ key, shiftKey, target }: KeyboardEvent): boolean {
    const datum = target instanceof SVGElement ? select(target).datum() : undefined;
    const isDelete = key === "Delete" || key === "Backspace";
    if (key === "Escape") this.startEdge(undefined);
    else if (key.toLowerCase() === "n")
      this.addNodeAt(findFreePosition(this.graph, this.selectedNode), false);
    else if (Array.isArray(datum) && isDelete)
      this.applyEdit((graph) => toggleEdge(graph, datum as unknown as Pair));
    else if (typeof datum !== "number") return false;
    else if (isDelete) this.applyTool("delete", datum);
    else return this.handleNodeKey(key, shiftKey, datum);
    return true;
  }

  private get graph(): PositionedGraph {
    return this.session.current.graph;
  }

  private handleNodeKey(key: string, shiftKey: boolean, node: number): boolean {
    const { positions } = this.graph;
    const [dx, dy] = DIRECTIONS[key] ?? [0, 0];
    if (shiftKey && (dx !== 0 || dy !== 0)) {
      const position: Point = [
        positions[node][0] + KEYBOARD_MOVE_DISTANCE * dx,
        positions[node][1] + KEYBOARD_MOVE_DISTANCE * dy,
      ];
      this.session.editGraph(moveNode(this.graph, node, position), { undoGroup: `move ${node}` });
    } else if (dy !== 0) this.focusNode((node + dy + positions.length) % positions.length);
    else if (key.toLowerCase() === "t") this.applyTool("terminal", node);
    else if (key.toLowerCase() === "e") this.applyTool("edge", node);
    else if (key === "Enter" || key === " ") this.applyTool(this.tool, node);
    else return false;
    return true;
  }

  chooseTool(tool: Tool): void {
    this.tool = tool;
    this.canvas.svg.dataset["tool"] = tool;
    for (const button of document.querySelectorAll<HTMLElement>("button[data-tool]")) {
      button.setAttribute("aria-pressed", String(button.dataset["tool"] === tool));
    }
    this.startEdge(undefined);
  }

  private applyTool(tool: Tool, node: number): void {
    const { edgeStart } = this;
    if (tool === "terminal") this.applyEdit((graph) => toggleTerminal(graph, node));
    if (tool === "edge") {
      this.startEdge(edgeStart === undefined ? node : undefined);
      if (edgeStart !== undefined && edgeStart !== node)
        this.applyEdit((graph) => toggleEdge(graph, [edgeStart, node]));
    }
    if (tool === "delete") this.applyEdit((graph) => deleteNode(graph, node));
    this.focusNode(Math.min(node, this.graph.names.length - 1));
  }

  private handleBackgroundClick(position: Point): void {
    if (this.tool === "node" || this.tool === "terminal")
      this.addNodeAt(position, this.tool === "terminal");
    else this.startEdge(undefined);
  }

  private addNodeAt(position: Point, isTerminal: boolean): void {
    this.applyEdit((graph) => addNode(graph, position, isTerminal));
    this.focusNode(this.graph.names.length - 1);
  }

  private applyEdit(edit: (graph: PositionedGraph) => PositionedGraph): void {
    void runUserAction(() => this.session.editGraph(edit(this.graph)));
  }

  private startEdge(edgeStart: number | undefined): void {
    this.edgeStart = edgeStart;
    this.nodeLayer.selectAll("rect").classed("edge-start", (v) => v === edgeStart);
    const startLabel =
      edgeStart === undefined ? undefined : getNodeLabels(this.graph.names)[edgeStart].text;
    setText(
      "hint",
      startLabel === undefined ? HINTS[this.tool] : `Now choose the node to join to ${startLabel}.`,
    );
  }

  private focusNode(node: number): void {
    this.nodeLayer
      .selectAll<SVGRectElement, number>("rect")
      .nodes()
      [node]?.focus({ preventScroll: true });
  }

  /** Only one node is a stop for Tab, so that Tab gets past a large graph at once. */
  private selectNode(node: number): void {
    this.selectedNode = Math.max(0, Math.min(node, this.graph.names.length - 1));
    this.nodeLayer.selectAll("rect").attr("tabindex", (v) => (v === this.selectedNode ? 0 : -1));
  }

  private updateHandles(): void {
    const { graph } = this;
    const { instance, names, positions } = graph;
    this.renderedGraph = graph;
    const hadFocus = this.hasFocus();
    this.edgeLayer
      .selectAll<SVGPathElement, Pair>("path")
      .data(toPairs(listEdges(instance)), String)
      .join((enter) =>
        enter
          .append("path")
          .attr("class", "edge")
          .attr("role", "button")
          .attr("tabindex", -1)
          .on(
            "click",
            (_, pair) =>
              this.tool === "delete" &&
              this.applyEdit((currentGraph) => toggleEdge(currentGraph, pair)),
          ),
      )
      .each(function (pair) {
        updateAttribute(
          this,
          "aria-label",
          escapeControlCharacters(`edge ${names[pair[0]]} – ${names[pair[1]]}`),
        );
        updateAttribute(this, "d", getRoute(graph, pair).path);
      });
    this.nodeLayer
      .selectAll<SVGRectElement, number>("rect")
      .data(names.keys())
      .join((enter) =>
        enter
          .append("rect")
          .attr("class", "node")
          .attr("role", "button")
          .attr("rx", 10)
          .call((handles) => handles.append("title"))
          .call(this.createDragBehavior())
          .on("click", (_, v) => this.applyTool(this.tool, v))
          .on("focus", (_, v) => this.selectNode(v)),
      )
      .attr("aria-label", (v) =>
        escapeControlCharacters(
          `${instance.isTerminal[v] ? "terminal" : "non-terminal"} ${names[v]}`,
        ),
      )
      .attr("x", (v) => positions[v][0] - getNodeWidth(names, v) / 2 - HANDLE_MARGIN)
      .attr("y", (v) => positions[v][1] - NODE_HEIGHT / 2 - HANDLE_MARGIN)
      .attr("width", (v) => getNodeWidth(names, v) + 2 * HANDLE_MARGIN)
      .attr("height", NODE_HEIGHT + 2 * HANDLE_MARGIN)
      .select("title")
      .text((v) => escapeControlCharacters(names[v]));
    this.selectNode(this.selectedNode);
    this.startEdge(undefined);
    // An edit or an undo may have removed the focused handle. An empty canvas holds the focus itself.
    if (hadFocus && (!this.hasFocus() || document.activeElement === this.canvas.svg)) {
      this.canvas.svg.focus({ preventScroll: true });
      this.focusNode(this.selectedNode);
    }
  }

  private hasFocus(): boolean {
    return this.canvas.svg.contains(document.activeElement);
  }

  /** With the edge tool a drag draws an edge. With any other it moves the node. */
  private createDragBehavior() {
    const { zoomLayer } = this.canvas;
    let [startPosition, hasMoved]: [Point, boolean] = [[0, 0], false];
    const getScreenPosition = ({ sourceEvent }: NodeDrag): Point =>
      pointer(
        (sourceEvent as Partial<TouchEvent>).changedTouches?.[0] ?? sourceEvent,
        document.body,
      );
    return drag<SVGRectElement, number>()
      .clickDistance(CLICK_DISTANCE)
      .subject((_, v) => ({ x: this.graph.positions[v][0], y: this.graph.positions[v][1] }))
      .on(
        "start",
        (event: NodeDrag) => ([startPosition, hasMoved] = [getScreenPosition(event), false]),
      )
      .on("drag", (event: NodeDrag, v) => {
        const [x, y] = getScreenPosition(event);
        hasMoved ||= Math.hypot(x - startPosition[0], y - startPosition[1]) > CLICK_DISTANCE;
        if (!hasMoved) return;
        if (this.tool !== "edge")
          return this.drawPreview(moveNode(this.graph, v, [event.x, event.y]));
        const d = `M${this.graph.positions[v].join()}L${event.x},${event.y}`;
        zoomLayer
          .selectAll(".edge-preview")
          .data([d])
          .join("path")
          .attr("class", "edge-preview")
          .attr("d", d);
      })
      .on("end", ({ x, y }: NodeDrag, v) => {
        zoomLayer.select(".edge-preview").remove();
        if (!hasMoved) return;
        if (this.tool !== "edge") return this.session.editGraph(moveNode(this.graph, v, [x, y]));
        const targetNode = findNodeAt(this.graph, [x, y]) ?? v;
        if (targetNode !== v) this.applyEdit((graph) => toggleEdge(graph, [v, targetNode]));
      });
  }
}

/** Setting an attribute makes the browser lay the element out again, even if the value is the same. */
function updateAttribute(handle: Element, name: string, value: string): void {
  if (handle.getAttribute(name) !== value) handle.setAttribute(name, value);
}
