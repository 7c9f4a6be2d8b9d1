// The processes of a night's sweep load this module, and call it in place of each single run.
import type { Wrapper } from "@steiner12/sweep";
import { measureWithCalibration } from "./timing.ts";

const wrapper: Wrapper = (settings, measure) => measureWithCalibration(settings["timed"], measure);

export default wrapper;
