// All that is made from a directory's runs.csv: the ratio table and the report.
import { OutputDirectory } from "@steiner12/output";
import {
  assertReportWritable,
  removeReport,
  type Report,
  Runs,
  writeReport,
} from "@steiner12/report";
import type { DerivedFiles } from "@steiner12/sweep";
import { families } from "../generators/index.ts";
import { writeRatios } from "./ratios.ts";

/** Reads runs.csv once for both. If either cannot be written, neither stays. */
export async function writeRatiosAndReport(directory: string): Promise<Report> {
  try {
    const runs = await Runs.read(directory);
    await writeRatios(runs);
    return await writeReport(runs, families);
  } catch (error) {
    await ratiosAndReport.remove(new OutputDirectory(directory));
    throw error;
  }
}

/** The same, in the form that a sweep is handed. */
export const ratiosAndReport: DerivedFiles = {
  async assertWritable(directory) {
    await directory.assertWritable(["ratios.csv"]);
    await assertReportWritable(directory);
  },
  async write(directory) {
    const { text, file } = await writeRatiosAndReport(directory);
    return `${text}\n\nThe report is ${file}, and ratios.csv beside it sums up the rows.`;
  },
  async remove(directory) {
    await directory.removeFiles(["ratios.csv"]);
    await removeReport(directory);
  },
};
