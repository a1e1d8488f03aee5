/**
 * Hands out typed arrays from one buffer, which the next `reset` takes back. That spares a solver from asking
 * the system for megabytes of fresh pages each time. The arrays are not cleared.
 */
export class Arena {
  private buffer = new ArrayBuffer(0);
  private usedBytes = 0;

  /** Takes back every array, and grows to what the last round needed, up to `mostBytes`. */
  reset(mostBytes: number): void {
    const wantedBytes = Math.min(mostBytes, Math.ceil(1.25 * this.usedBytes));
    const isTooSmall = this.usedBytes > this.buffer.byteLength;
    if (isTooSmall && wantedBytes > this.buffer.byteLength) this.buffer = new ArrayBuffer(wantedBytes);
    this.usedBytes = 0;
  }

  floats(length: number): Float64Array {
    const start = this.usedBytes;
    this.usedBytes += 8 * length;
    if (this.usedBytes > this.buffer.byteLength) return new Float64Array(length);
    return new Float64Array(this.buffer, start, length);
  }

  integers(length: number): Int32Array {
    const { buffer, byteOffset } = this.floats(Math.ceil(length / 2));
    return new Int32Array(buffer, byteOffset, length);
  }
}
