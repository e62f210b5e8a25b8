import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '@shared/ipc';
import { WIRE } from './wire';

const bridge: Bridge = {
  invoke: (channel, request) => ipcRenderer.invoke(WIRE.invoke, channel, request),
  listen(listener) {
    ipcRenderer.on(WIRE.event, (_sender, event, payload) => listener(event, payload));
  },
  async droppedFilePath(file) {
    // Only a file that the user gave the page has a path, so the page cannot use this to reach any other.
    const path = webUtils.getPathForFile(file);
    if (!path) return null;
    await ipcRenderer.invoke(WIRE.dropped, path);
    return path;
  },
};

contextBridge.exposeInMainWorld('duhamel', bridge);
