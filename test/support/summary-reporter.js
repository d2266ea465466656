const { relative } = require('node:path');

// These mark the suites that a bare clone may be unable to run.
const WITHOUT_DATA = '(needs ../shared)';
const WITHOUT_MICROMAMBA = '(installed by micromamba)';

const skippedIn = ({ testFilePath, testResults }) =>
  testResults
    .filter(({ status }) => status !== 'passed' && status !== 'failed')
    .map(({ ancestorTitles, title }) => [relative('.', testFilePath), ancestorTitles.join(' › ') || title].join(': '));

/** Says what was skipped and why. In CI a skip is a failure, unless a bare clone cannot help it. */
module.exports = class SummaryReporter {
  static WITHOUT_DATA = WITHOUT_DATA;
  static WITHOUT_MICROMAMBA = WITHOUT_MICROMAMBA;

  onRunComplete(_contexts, { numPassedTests, numFailedTests, numRuntimeErrorTestSuites, testResults }) {
    const skipped = testResults.flatMap(skippedIn);
    const { CI, TEST_MISSING, TEST_NO_MICROMAMBA } = process.env;
    if (skipped.length > 0 && (CI || TEST_MISSING)) {
      console.error(`\n${skipped.length} TESTS WERE SKIPPED:\n  ${[...new Set(skipped)].join('\n  ')}`);
      if (TEST_MISSING) console.error(`This machine lacks ${TEST_MISSING}.`);
    }
    const isExcused = (name) =>
      name.includes(WITHOUT_DATA) || (TEST_NO_MICROMAMBA && name.includes(WITHOUT_MICROMAMBA));
    if (CI && !skipped.every(isExcused)) {
      this.error = new Error('In CI a test may be skipped only for want of ../shared or of micromamba.');
      console.error(this.error.message);
    }
    const failed = numFailedTests + numRuntimeErrorTestSuites;
    console.log(`${numPassedTests} passed, ${failed} failed, ${skipped.length} skipped`);
  }

  getLastError() {
    return this.error;
  }
};
