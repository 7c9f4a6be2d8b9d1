export {
  type Choice,
  findLargestStar,
  describeLatestChoice,
  type Piece,
  createPiece,
  getStar,
} from "./choices.ts";
export { mst } from "./mst.ts";
export { observeRaywardSmith, raywardSmith } from "./rayward-smith.ts";
export { robinsZelikovsky } from "./robins-zelikovsky.ts";
export { type StarQueue, Stars } from "./stars.ts";
export { takahashiMatsuyama } from "./takahashi-matsuyama.ts";
