import { compress, Compressor } from './index.js';

it('keeps the frame of each piece, and takes a kept one in place of compressing', async () => {
  const bytes = Buffer.from('some bytes');
  const frames = new Map();
  const memory = {
    recall: (piece) => frames.get(`${piece}`),
    keep: (piece, frame) => frames.set(`${piece}`, frame),
  };
  const first = await new Compressor(memory).compress(bytes);
  expect(first).toEqual(await compress(bytes));
  expect(Buffer.from(frames.get('some bytes'))).toEqual(first);
  frames.set('some bytes', Buffer.from('kept'));
  expect(`${await new Compressor(memory).compress(bytes)}`).toBe('kept');
});
