import { ResizeObserver, ResizeObserverEntry } from '@juggle/resize-observer';

if (!self.ResizeObserver) {
  self.ResizeObserver = ResizeObserver as never;
  self.ResizeObserverEntry = ResizeObserverEntry as never;
}
