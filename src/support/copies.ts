/** Makes `instanceof` hold between two copies of the library, as when one program both imports and requires it. */
export function recogniseAcrossCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`sigfloat.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: object, candidate: unknown): boolean {
      // A subclass inherits this method, but not every branded object is one of its own.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === "object" && candidate !== null && brand in candidate;
    },
  });
}
