import { type PageProps, StyleSheet, Text, View } from '@react-pdf/renderer';
import type { Report } from '../report';
import { BOLD, MARGIN, RULE, TYPE } from '../theme';

const styles = StyleSheet.create({
  band: { height: 6 },
  header: { flexDirection: 'row', gap: 24, marginHorizontal: MARGIN, marginTop: 26, marginBottom: 24 },
  body: { flexGrow: 1, marginHorizontal: MARGIN },
  footer: {
    flexDirection: 'row',
    gap: 24,
    marginHorizontal: MARGIN,
    marginTop: 16,
    marginBottom: 28,
    paddingTop: 8,
    borderTop: `0.5 solid ${RULE}`,
  },
  wide: { flex: 1 },
  pageNumber: { width: 70, textAlign: 'right' },
});

/** The header and footer of every page but the cover. They take the room that their text needs. */
export const frameOf =
  ({ content, brand, words, palette }: Report): PageProps['layout'] =>
  ({ children, pageNumber = 0, totalPages = 0 }) => (
    <>
      <View style={[styles.band, { backgroundColor: palette.field }]} />
      <View style={styles.header}>
        <Text style={[TYPE.label, styles.wide]}>{content.audience}</Text>
        <Text style={TYPE.note}>{words.period(content.spec.period)}</Text>
      </View>
      <View style={styles.body}>{children}</View>
      <View style={styles.footer}>
        <Text style={[TYPE.note, styles.wide]}>
          <Text style={{ fontWeight: BOLD }}>{brand.companyName}</Text>
          {brand.companyName && brand.footerText ? ` · ${brand.footerText}` : brand.footerText}
        </Text>
        <Text style={[TYPE.note, styles.pageNumber]}>{words.t('pdf.page', { pageNumber, totalPages })}</Text>
      </View>
    </>
  );
