import { type ClassValue, clsx } from 'clsx';
import { twMerge } from 'tailwind-merge';

/** Joins class names. Where two set the same property, the later one wins. */
export const cn = (...classes: ClassValue[]) => twMerge(clsx(classes));
