// Turns a plot's SVG into a PDF of one page, with its fonts embedded as publishers ask.
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { InputError, getErrorMessage } from "@steiner12/graph";
import { packageRoot } from "@steiner12/runner/package-root";
import PDFDocument from "pdfkit";
import drawSvg from "svg-to-pdfkit";
import { formatCodePoint } from "../code-point.ts";
import { type Drawing, toSvg, type Typesetting } from "./render.ts";

/**
 * DejaVu has Latin, Greek and Cyrillic letters, and its condensed cut is as narrow as Helvetica.
 */
const DEJAVU = join(packageRoot, "dist", "DejaVuSansCondensed");

/** PDFKit has no public way to ask whether a font has a character. Its font object does. */
interface WithFont {
  readonly _font: { readonly font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

export class PdfWriter implements Typesetting {
  /** The characters that the font lacks. Their code points are shown in their place. */
  readonly missingCharacters: Set<string> = new Set();
  private readonly fonts: { readonly regular: string; readonly bold: string };
  /** A document that is never written. It only measures text. */
  private readonly measuringDocument: PDFKit.PDFDocument;

  /** `font` is the path of a TrueType or OpenType file to use in place of DejaVu. */
  constructor(font?: string) {
    this.fonts = {
      regular: font ?? `${DEJAVU}.ttf`,
      bold: font ?? `${DEJAVU}-Bold.ttf`,
    };
    try {
      this.measuringDocument = this.createDocument({}).font("regular");
      this.substituteMissingGlyphs("a");
    } catch (error) {
      throw new InputError(
        `cannot use ${this.fonts.regular} as a font (${getErrorMessage(error)}): expected a .ttf or .otf file`,
      );
    }
  }

  readonly measureText = (text: string, fontSize: number, isBold: boolean): number =>
    this.measuringDocument.font(isBold ? "bold" : "regular", fontSize).widthOfString(text);

  readonly substituteMissingGlyphs = (text: string): string => {
    const { font } = (this.measuringDocument.font("regular") as unknown as WithFont)["_font"];
    return text.replace(/./gsu, (character) => {
      if (font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) return character;
      this.missingCharacters.add(character);
      return `[${formatCodePoint(character)}]`;
    });
  };

  /** The page is `width` points wide. */
  renderPdf(drawing: Drawing, width: number): Promise<Buffer> {
    const height = (width * drawing.height) / drawing.width;
    // With a fixed date, the same plot gives the same file.
    const info = { Creator: "steiner12", CreationDate: new Date(0) };
    const document = this.createDocument({ size: [width, height], margin: 0, info });
    // Without a size of its own, the drawing fills the page.
    drawSvg(document, toSvg(drawing, ""), 0, 0, {
      width,
      height,
      fontCallback: (_family, isBold) => (isBold ? "bold" : "regular"),
    });
    document.end();
    return buffer(document);
  }

  private createDocument(options: PDFKit.PDFDocumentOptions): PDFKit.PDFDocument {
    // The default font, Helvetica, is loaded from a file of PDFKit that is not in the bundle.
    return new PDFDocument({ ...options, font: this.fonts.regular })
      .registerFont("regular", this.fonts.regular)
      .registerFont("bold", this.fonts.bold);
  }
}
