import { Bar, BarChart, CartesianGrid, Legend, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';
import type { LoginTotalsQuery, TimeUnit } from '../../generated/operations';
import { formatTime, t } from '../../language/language';

const LENGTH = { HOUR: 3_600_000, DAY: 86_400_000 };
const FORMATS = {
  HOUR: { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' },
  DAY: { day: 'numeric', month: 'short' },
} as const;

export default function Chart({ totals, per }: { totals: LoginTotalsQuery['loginTotals']; per: TimeUnit }) {
  // The gateway leaves out the quiet hours and days, which a time axis must show.
  const bars = totals.flatMap(({ start, ...counts }, index) => {
    const time = Date.parse(start);
    const span = Math.round((Date.parse(totals[index + 1]?.start ?? start) - time) / LENGTH[per]);
    return Array.from({ length: Math.max(span, 1) }, (_, step) => ({
      time: time + step * LENGTH[per],
      ...(step === 0 ? counts : { successes: 0, failures: 0 }),
    }));
  });
  const label = (time: unknown) => formatTime(Number(time), FORMATS[per]);
  return (
    <ResponsiveContainer height={220}>
      <BarChart data={bars} title={t('loginChart')} maxBarSize={48} style={{ fontSize: 12 }}>
        <CartesianGrid vertical={false} stroke="#e3e6ea" />
        <XAxis dataKey="time" tickFormatter={label} />
        <YAxis allowDecimals={false} width={44} />
        <Tooltip labelFormatter={label} cursor={{ fill: '#f1f3f5' }} />
        <Legend />
        <Bar dataKey="successes" name={t('successes')} stackId="all" fill="#364fc7" isAnimationActive={false} />
        <Bar dataKey="failures" name={t('failures')} stackId="all" fill="#c2410c" isAnimationActive={false} />
      </BarChart>
    </ResponsiveContainer>
  );
}
