/** Says loudly what was skipped and why. In CI a skip is a failure. */
module.exports = class SummaryReporter {
  onRunComplete(_contexts, { numPassedTests, numFailedTests, numPendingTests, numRuntimeErrorTestSuites }) {
    const missing = process.env.TEST_MISSING;
    if (missing && numPendingTests > 0) {
      const bar = '!'.repeat(100);
      console.error(`\n${bar}\n${numPendingTests} TESTS WERE SKIPPED. This machine lacks ${missing}.\n${bar}`);
    }
    if (process.env.CI && numPendingTests > 0) this.error = new Error('No test may be skipped in CI.');
    if (this.error) console.error(this.error.message);
    console.log(
      `${numPassedTests} passed, ${numFailedTests + numRuntimeErrorTestSuites} failed, ${numPendingTests} skipped`,
    );
  }

  getLastError() {
    return this.error;
  }
};
