import { Text, View } from '@react-pdf/renderer';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';

/** Why a check matters and what to do about it, side by side. */
export function Advice({ report: { words, palette }, why, fix }: ReportProps & { why: string; fix: string }) {
  const halves = [
    [words.t('pdf.advice.why'), why],
    [words.t('pdf.advice.fix'), fix],
  ];
  return (
    <View
      style={{
        flexDirection: 'row',
        gap: 20,
        marginTop: 6,
        padding: 11,
        borderRadius: 4,
        backgroundColor: palette.tint,
      }}
    >
      {halves.map(([label, text]) => (
        <View key={label} style={{ flex: 1, gap: 2 }}>
          <Text style={TYPE.strong}>{label}</Text>
          <Text style={TYPE.cell}>{text}</Text>
        </View>
      ))}
    </View>
  );
}
