import { Glide } from './camera/Glide';
import type { Studio } from './drawFrame';
import type { Figure } from './figure';

/** What the mounted scene last drew, and with what. Empty while there is no scene. It rests while an export borrows its renderer. */
export const live: { figure?: Figure; studio?: Studio; borrowers: number; readonly glide: Glide } = {
  borrowers: 0,
  glide: new Glide(),
};
