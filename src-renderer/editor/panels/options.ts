import { plainOptions, type Option } from '../../ui/options';

export const positive = (value: number): string | undefined => (value > 0 ? undefined : 'This must be more than zero.');

export const idOptions = (items: { id: string }[] = []): Option[] => plainOptions(items.map(({ id }) => id));
