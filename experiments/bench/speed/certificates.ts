// This section times writing and checking certificates.
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatCertificate, STANDALONE_FILES, verifyCertificate } from "@steiner12/certificate";
import { exact } from "@steiner12/exact";
import { solveAndCertify } from "@steiner12/library/certified-run";
import { stpText } from "@steiner12/formats";
import { type Instance, parseSpec, runSolver } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { generateInstance } from "../../src/generators/index.ts";
import { CLI_FILE } from "./commands.ts";
import { type Measurement, type BenchmarkRow, assertResult, type Section } from "./row.ts";
import { runProgram, measurePeakBytes, measureTime } from "./timing.ts";

const INPUTS = ["gnm:nodes=10000", "grid:nodes=1600", "comet:nodes=320", "cover:nodes=180"];

export const certificatesSection: Section = {
  title: "Certificates",
  async *measureRows(tempDirectory) {
    for (const input of INPUTS) yield* certifyAndCheck(input);
    yield await measureMemoryGrowth(tempDirectory);
    yield timeAudit(tempDirectory);
  },
};

async function* certifyAndCheck(input: string): AsyncGenerator<BenchmarkRow> {
  const { instance } = generateInstance(parseSpec(input), 1);
  const row = { input, size: instance.nodeCount };
  const uncertifiedTime = await measureTime(
    "exact",
    () => runSolver(exact, instance, { trusted: true }).tree.cost,
  );
  let text = "";
  const certifyTime = await measureTime(
    "exact with a certificate",
    () => void (text = createCertificateText(instance)),
  );
  const checkTime = await measureTime("parsing and checking it", () => {
    const verification = verifyCertificate(instance, JSON.parse(text));
    return verification.valid ? verification.lowerBound : undefined;
  });
  assertResult(checkTime, uncertifiedTime.result);
  const timeBudget = {
    ...uncertifiedTime,
    name: "3 × exact + 1 s",
    value: 3 * uncertifiedTime.value + 1,
  };
  yield { ...row, measurement: certifyTime, reference: timeBudget, target: 1 };
  yield { ...row, measurement: certifyTime, reference: uncertifiedTime };
  yield { ...row, measurement: checkTime, reference: uncertifiedTime, target: 1 };
}

function createCertificateText(instance: Instance): string {
  return [...formatCertificate(solveAndCertify(instance).certificate)].join("");
}

/**
 * Divides the checker's peak memory by the size of its two files, at two sizes. If memory is linear,
 * that quotient does not grow with the size.
 */
async function measureMemoryGrowth(tempDirectory: string): Promise<BenchmarkRow> {
  const [instanceFile, certificateFile] = [
    join(tempDirectory, "instance.stp"),
    join(tempDirectory, "certificate.json"),
  ];
  const measureMemoryPerByte = async (name: string, blocks: number): Promise<Measurement> => {
    const { instance } = generateInstance({ name: "twins", options: { blocks } }, 1);
    await writeFileAtomically(instanceFile, stpText(instance));
    await writeFileAtomically(certificateFile, createCertificateText(instance));
    const memory =
      measurePeakBytes(fileURLToPath(STANDALONE_FILES[0]), instanceFile, certificateFile) -
      measurePeakBytes("--eval=0");
    return { name, value: memory / (statSync(instanceFile).size + statSync(certificateFile).size) };
  };
  const reference = await measureMemoryPerByte("a tenth of the size", 5000);
  const measurement = await measureMemoryPerByte(
    "the checker's memory for each byte that it reads",
    50_000,
  );
  return {
    input: "blocks of twins",
    size: 50_000,
    unit: "×",
    measurement,
    reference,
    target: 1.5,
  };
}

/** The audit is a child process that takes seconds, so it is run once and timed by the wall clock. */
function timeAudit(tempDirectory: string): BenchmarkRow {
  const outputDirectory = join(tempDirectory, "reproduced");
  runProgram(process.execPath, [CLI_FILE, "reproduce", "--out", outputDirectory]);
  const startTime = performance.now();
  const output = runProgram(process.execPath, [CLI_FILE, "audit", outputDirectory, "--json"]);
  const { optima, certified } = JSON.parse(output) as { optima: number; certified: number };
  const measurement: Measurement = {
    name: "audit",
    value: (performance.now() - startTime) / 1000,
    result: certified,
  };
  assertResult(measurement, optima);
  const reference = { name: "a minute", value: 60 };
  return {
    input: "optima of reproduce",
    size: optima,
    measurement,
    reference,
    target: 1,
  };
}
