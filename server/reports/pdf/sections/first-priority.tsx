import { Text, View } from '@react-pdf/renderer';
import { FindingName } from '../parts/finding-columns';
import type { ReportProps } from '../report';
import { TYPE } from '../theme';
import { isUrgent } from '../verdict';

const MOST_CHARACTERS = 240;

/** The worst finding, on the summary, if it is urgent and short enough. Its own section has it in any case. */
export function FirstPriority({ report }: ReportProps) {
  const { content, words, palette } = report;
  const [worst] = content.urgent.rows;
  if (!worst || !content.spec.sections.includes('urgent') || !isUrgent(worst.severity)) return null;
  const { name, customer, place, summary } = worst;
  if ([name, customer, place, summary].join('').length > MOST_CHARACTERS) return null;

  return (
    <View
      style={{
        flexDirection: 'row',
        marginTop: 8,
        paddingVertical: 9,
        paddingHorizontal: 11,
        borderRadius: 4,
        backgroundColor: palette.tint,
      }}
    >
      <Text style={[TYPE.strong, { width: 122.8, color: palette.accent }]}>{words.t('pdf.summary.first')}</Text>
      <View style={{ flex: 1 }}>
        <FindingName report={report} finding={worst} />
        <Text style={TYPE.cell}>{summary}</Text>
        {!worst.rechecked && <Text style={TYPE.label}>{words.t('pdf.notRechecked')}</Text>}
      </View>
    </View>
  );
}
