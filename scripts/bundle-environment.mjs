// The environment of the `bundle` project. It leaves out the tests of what a production bundle for browsers does not have.
import { TestEnvironment } from 'jest-environment-node';

const LEFT_OUT = [
  // The hooks for consoles and test tools.
  /is printed|util\.inspect|^prints an instance/,
  /spy that is set before the first construction|outlives a spy|while a spy is on its class/,
  // Values that are hidden until they are asked for.
  /^configure |^enforce is the default|^with NODE_ENV "production" and showValues undefined/,
];

const titleOf = ({ name, parent }) => (parent ? `${titleOf(parent)} ${name}`.trim() : '');

export default class extends TestEnvironment {
  handleTestEvent({ name, test }) {
    if (name === 'test_start' && LEFT_OUT.some((title) => title.test(titleOf(test)))) test.mode = 'skip';
  }
}
