import { Glide } from './camera/Glide';
import type { Studio } from './drawFrame';
import type { Figure } from './figure';

/** What the mounted scene last drew, and with what. Empty while there is no scene. */
export const live: { figure?: Figure; studio?: Studio; readonly glide: Glide } = { glide: new Glide() };
