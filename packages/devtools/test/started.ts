import { configure } from 'proviso';

const running: { stop(): unknown }[] = [];

afterEach(() => {
  for (const tool of running.splice(0)) tool.stop();
  configure({ mode: 'enforce', showValues: true });
});

/** Starts a tool for the length of one test. */
export function started<Tool extends { start(): Tool; stop(): unknown }>(tool: Tool): Tool {
  running.push(tool);
  return tool.start();
}
