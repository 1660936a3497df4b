import { expect, test } from 'vitest';
import { windowsLine } from '../release/run.mjs';

test("a line for Windows's shell quotes only the words that need it", () => {
  const words = ['npx', 'pnpm@10.1.0', '--filter=@oade/cli...', 'C:\\My Files\\turbo', 'typescript@^5', 'a"&b'];
  expect(windowsLine(words)).toBe(
    'npx pnpm@10.1.0 --filter=@oade/cli... "C:\\My Files\\turbo" "typescript@^5" "a""&b"',
  );
});
