import { StyleSheet, Text, View } from '@react-pdf/renderer';
import type { ReportProps } from '../report';
import { CAUTION, TYPE } from '../theme';

const styles = StyleSheet.create({
  box: {
    marginTop: 14,
    paddingVertical: 9,
    paddingHorizontal: 12,
    gap: 1.5,
    backgroundColor: CAUTION.fill,
    borderLeft: `2 solid ${CAUTION.edge}`,
  },
});

export const Notice = ({ title, lines }: { title: string; lines: string[] }) => (
  <View style={styles.box} wrap={false}>
    <Text style={TYPE.strong}>{title}</Text>
    {lines.map((line) => (
      <Text key={line} style={TYPE.cell}>
        {line}
      </Text>
    ))}
  </View>
);

export const Caveats = ({ report: { caveats, words } }: ReportProps) =>
  caveats.length > 0 && <Notice title={words.t('pdf.caveats.title')} lines={caveats} />;
