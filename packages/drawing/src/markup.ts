// SVG as text. A user's text goes only into the content of an element, where it is escaped.
import { escapeHtml } from "@steiner12/output/text";
import type { Point } from "./positioned-graph.ts";

export type Attributes = Readonly<Record<string, string | number>>;

export function renderElement(name: string, attributes: Attributes, content?: string): string {
  let startTag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    startTag += ` ${key}="${typeof value === "number" ? roundPixels(value) : value}"`;
  }
  return content === undefined ? `${startTag}/>` : `${startTag}>${content}</${name}>`;
}

export function renderText(content: string, attributes: Attributes): string {
  return renderElement("text", attributes, escapeHtml(content));
}

export function renderTooltip(content: string): string {
  return renderElement("title", {}, escapeHtml(content));
}

export function renderTranslated(offset: Point, content: string): string {
  return renderElement(
    "g",
    { transform: `translate(${offset.map(roundPixels).join(",")})` },
    content,
  );
}

export function roundPixels(pixels: number): number {
  return Math.round(10 * pixels) / 10;
}
