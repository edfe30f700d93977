import { useEffect, useMemo, useState } from 'preact/hooks';
import type { CourseView, Moment } from '../../../server/shared/api.ts';
import { currentLocale, t } from '../../locale.ts';

/** The server's time, which decides lateness, whatever this device's clock says. It ticks every second. */
export function useServerTime({ now }: CourseView): number {
  const ahead = useMemo(() => Date.parse(now) - Date.now(), [now]);
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return Date.now() + ahead;
}

export function hasPassed(deadline: Moment | null, now: number): boolean {
  return deadline !== null && now > Date.parse(deadline.at);
}

/** As a clock in the course's time zone shows it, with the weekday in the page's language. */
export function clockText({ clock }: Pick<Moment, 'clock'>): string {
  const [, date, time] = clock.split(' ');
  const weekday = new Date(`${date}T12:00Z`).toLocaleDateString(currentLocale(), { weekday: 'short', timeZone: 'UTC' });
  return t('time.moment', { weekday, date, time });
}

export function timeLeft({ at }: Moment, now: number): string {
  const minutes = Math.floor((Date.parse(at) - now) / 60_000);
  if (minutes < 0) return t('time.passed');
  if (minutes < 1) return t('time.under-a-minute');
  if (minutes < 120) return t('time.minutes', { count: minutes });
  if (minutes < 48 * 60) return t('time.hours', { count: Math.floor(minutes / 60), minutes: minutes % 60 });
  return t('time.days', { count: Math.floor(minutes / 1440) });
}
