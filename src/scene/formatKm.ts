import { formatNumber } from '../base/format';

export const km = (valueKm: number, decimals = 0): string => `${formatNumber(valueKm, decimals)} km`;
