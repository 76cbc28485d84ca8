import { Device, type DeviceOptions, LayoutInflater } from 'touchpath/engine';
import { perform, settle } from 'touchpath/testing';
import { beforeEach, vi } from 'vitest';

const NAMESPACES =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"';
export const WRAP = 'android:layout_width="wrap_content" android:layout_height="wrap_content"';
export const FILL = 'android:layout_width="match_parent" android:layout_height="match_parent"';

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

/** Declares the usual prefixes on the first tag. */
export const declared = (xml: string) => xml.replace(/<[\w.]+/, `$& ${NAMESPACES}`);

export const warningsOf = (device: Device) =>
  device.context
    .getResources()
    .getWarnings()
    .map(({ message }) => message);

export function inflate(xml: string, options?: DeviceOptions) {
  const device = new Device(options);
  const view = LayoutInflater.from(device.context).inflate(declared(xml));
  return { device, view, warnings: warningsOf(device) };
}

export function show(xml: string, options?: DeviceOptions) {
  const device = new Device(options);
  const activity = device.setContentView(declared(xml));
  const find = (id: string) => activity.findViewById(id);
  const box = (id: string) => [
    find(id).getLeft(),
    find(id).getTop(),
    find(id).getRight(),
    find(id).getBottom(),
  ];
  return { device, find, box, warnings: warningsOf(device) };
}

export function tap(device: Device, x: number, y: number) {
  perform(
    device,
    ['DOWN', 'UP'].map((action, t) => ({ t, action, pointers: [[0, x, y]] })),
  );
  settle(device);
}
