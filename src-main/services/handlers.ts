import type { ChannelName, RequestOf, ResponseOf } from '@shared/ipc';

export type Handlers = {
  [Name in ChannelName]: (request: RequestOf<Name>) => ResponseOf<Name> | Promise<ResponseOf<Name>>;
};

/** The handlers of the channels named `Group.something`. */
export type HandlersOf<Group extends string> = Pick<Handlers, Extract<ChannelName, `${Group}.${string}`>>;
