import { type PageProps, StyleSheet, Text, View } from '@react-pdf/renderer';
import type { Brand } from '@/server/branding/brand';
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
  audience: { flex: 1, maxLines: 1, textOverflow: 'ellipsis' },
  provider: { flex: 1, maxLines: 4, textOverflow: 'ellipsis' },
  pageNumber: { width: 70, textAlign: 'right' },
});

/** The header and footer of every page but the cover. They cut what would crowd the page: the cover has it whole. */
export const frameOf =
  ({ content, brand, words, palette }: Report): PageProps['layout'] =>
  ({ children, pageNumber = 0, totalPages = 0 }) => (
    <>
      <View style={[styles.band, { backgroundColor: palette.field }]} />
      <View style={styles.header}>
        <Text style={[TYPE.label, styles.audience]}>{content.audience}</Text>
        <Text style={TYPE.note}>{words.period(content.spec.period)}</Text>
      </View>
      <View style={styles.body}>{children}</View>
      <View style={styles.footer}>
        <Provider brand={brand} />
        <Text style={[TYPE.note, styles.pageNumber]}>{words.t('pdf.page', { pageNumber, totalPages })}</Text>
      </View>
    </>
  );

function Provider({ brand: { companyName, footerText } }: { brand: Brand }) {
  // Many a footer names the company itself.
  const name = footerText.includes(companyName) ? '' : companyName;
  return (
    <Text style={[TYPE.note, styles.provider]}>
      <Text style={{ fontWeight: BOLD }}>{name}</Text>
      {name && footerText ? ` · ${footerText}` : footerText}
    </Text>
  );
}
