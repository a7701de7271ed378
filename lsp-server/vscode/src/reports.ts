// Reads what `i750 test --junit` writes.
import { XMLParser } from "fast-xml-parser";

export interface Failure {
  message: string;
  /** As the command line prints it. */
  report: string;
  /** Where the first error is. The line and column count from 1. */
  place?: { file: string; line: number; column: number };
}

export interface Outcome {
  script: string;
  /** Empty for the commands before the first `test`, and for a script that cannot be read. */
  name: string;
  milliseconds: number;
  /** The files that it saved. */
  written: string[];
  failure?: Failure;
}

interface TestCase {
  name: string;
  classname: string;
  time: string;
  "system-out"?: string;
  failure?: { message: string; "#text": string };
}

export function readOutcomes(xml: string): Outcome[] {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    isArray: (name) => name === "testsuite" || name === "testcase",
  });
  const report = parser.parse(xml) as { testsuites: { testsuite: { testcase: TestCase[] }[] } };
  return report.testsuites.testsuite
    .flatMap((suite) => suite.testcase)
    .map(({ name, classname, time, failure, "system-out": out = "" }) => ({
      script: classname,
      name: name === classname ? "" : name,
      milliseconds: Number(time) * 1000,
      written: out.match(/(?<=^\[\[ATTACHMENT\|).*(?=]]$)/gm) ?? [],
      failure: failure && { message: failure.message, report: failure["#text"], place: placeIn(failure["#text"]) },
    }));
}

function placeIn(report: string): Failure["place"] {
  const [, file, line, column] = /^(\S.*?):(\d+):(\d+): error: /m.exec(report) ?? [];
  return file === undefined ? undefined : { file, line: Number(line), column: Number(column) };
}
