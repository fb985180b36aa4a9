export interface PlainStack<Outcome> {
  readonly disposed: boolean;
  use<T extends object | null | undefined>(resource: T): T;
  adopt<T>(value: T, onDispose: (value: T) => Outcome): T;
  defer(onDispose: () => Outcome): void;
  move(): this;
}

export interface PlainDisposableStack extends PlainStack<void> {
  dispose(): void;
}

export interface PlainAsyncDisposableStack extends PlainStack<void | PromiseLike<void>> {
  disposeAsync(): Promise<void>;
}
