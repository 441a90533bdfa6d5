import { Text, View } from '@react-pdf/renderer';
import type { Risk } from '@/server/scans/vocabulary';
import type { ReportProps } from '../report';
import { SEVERITY_COLOURS, TYPE } from '../theme';

/** The only way to a severity's colour outside the chart, so that it never stands without its word. */
export const Severity = ({ report, severity }: ReportProps & { severity: Risk }) => (
  <View style={{ flexDirection: 'row', gap: 5 }}>
    <View
      style={{ width: 7, height: 7, marginTop: 2.6, borderRadius: 3.5, backgroundColor: SEVERITY_COLOURS[severity] }}
    />
    <Text style={TYPE.cell}>{report.words.t(`common.severity.${severity}`)}</Text>
  </View>
);
