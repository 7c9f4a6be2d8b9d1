import { toCheckerInstance } from "./instances.ts";

/** What a checker makes of a task, as one line that starts with the class of its error. */
export function describeOutcome(task) {
  try {
    return `accepted ${task()}`;
  } catch (error) {
    return `${error.constructor.name}: ${error.message}`;
  }
}

export function runChecker(checker, { instance, certificate }) {
  return describeOutcome(() => checker.checkCertificate(toCheckerInstance(instance), certificate));
}
