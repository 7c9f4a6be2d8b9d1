// HiGHS blocks its thread and can exceed its limit, so it gets a process that can be killed.
import { readInstance } from "@steiner12/formats";
import { solveWithHighs } from "./highs.ts";

const [file, timeLimit] = process.argv.slice(2);
const { instance } = await readInstance(file);
console.log(JSON.stringify(await solveWithHighs(instance, Number(timeLimit))));
