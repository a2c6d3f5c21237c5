// Output that a test did not ask for is a failure. A test that expects some spies on the console itself.
const stray: string[] = [];

for (const method of ['log', 'info', 'warn', 'error'] as const) {
  console[method] = (...parts) => void stray.push(`console.${method}: ${parts.map(String).join(' ')}`);
}

afterEach(() => {
  jest.restoreAllMocks();
  expect(stray.splice(0)).toEqual([]);
});

export {};
