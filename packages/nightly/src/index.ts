export { acceptNight, type NightlySettings, runNight, TIMING_MODULE } from "./nightly.ts";
