import { StyleSheet, Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import type { ReportProps } from '../report';
import { CAUTION, TYPE } from '../theme';

const styles = StyleSheet.create({
  head: { flexDirection: 'row', justifyContent: 'space-between' },
  box: {
    marginTop: 14,
    paddingVertical: 9,
    paddingHorizontal: 12,
    gap: 1.5,
    backgroundColor: CAUTION.fill,
    borderLeft: `2 solid ${CAUTION.edge}`,
  },
});

interface NoticeProps {
  title: string;
  lines: string[];
  /** Stands beside the title. */
  children?: ReactNode;
}

export const Notice = ({ title, lines, children }: NoticeProps) => (
  <View style={styles.box} wrap={false}>
    <View style={styles.head}>
      <Text style={TYPE.strong}>{title}</Text>
      {children}
    </View>
    {lines.map((line) => (
      <Text key={line} style={TYPE.cell}>
        {line}
      </Text>
    ))}
  </View>
);

export const Caveats = ({ report: { caveats, words }, children }: ReportProps & Pick<NoticeProps, 'children'>) =>
  caveats.length > 0 && (
    <Notice title={words.t('pdf.caveats.title')} lines={caveats}>
      {children}
    </Notice>
  );
