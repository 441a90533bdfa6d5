import { Circle, Image, Link, StyleSheet, Svg, Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import type { Logo } from '@/server/branding/brand';
import { contactsOf } from '@/server/branding/contacts';
import { COVER_RINGS, coverLogoSize } from '@/server/branding/cover-layout';
import { Contents } from '../parts/contents';
import { Caveats } from '../parts/notice';
import type { ReportProps } from '../report';
import { emsOf } from '../text/wrapping';
import { BOLD, INK, MARGIN, RULE, sized, TYPE, UNKERNED } from '../theme';
import { periodNoteOf } from '../verdict';

/** Beyond these, smaller type keeps the cover to its page. */
const LONG_EMS = { name: 26, audience: 45, both: 85 };
/** In characters. */
const LONG_DETAILS = 200;
const LONG_COMPANY = 50;

const styles = StyleSheet.create({
  logos: {
    flexDirection: 'row',
    justifyContent: 'space-between',
    alignItems: 'center',
    minHeight: 140,
    paddingHorizontal: MARGIN,
    paddingVertical: 20,
  },
  field: {
    flexGrow: 1,
    justifyContent: 'flex-end',
    paddingHorizontal: MARGIN,
    paddingVertical: 44,
    gap: 12,
    overflow: 'hidden',
  },
  rings: { position: 'absolute', top: 0, right: 0 },
  details: { paddingHorizontal: MARGIN, paddingTop: 34, paddingBottom: 40 },
  facts: { flexDirection: 'row', gap: 24 },
  fact: { flex: 1, gap: 3 },
  link: { ...sized(9.5, 14.5, UNKERNED), color: INK, textDecoration: 'none' },
  contact: { marginTop: 24, paddingTop: 24, borderTop: `0.5 solid ${RULE}` },
});

export function Cover({ report }: ReportProps) {
  const { content, brand, words, palette } = report;
  const { t } = words;
  const { name, period, sections, generatedAt } = content.spec;
  const periodNote = periodNoteOf(content, words);
  const titles = titleStyles(emsOf(name), emsOf(content.audience));

  return (
    <>
      <View style={styles.logos}>
        {brand.logo ? (
          <LogoImage logo={brand.logo} />
        ) : (
          <Text
            style={[
              brand.companyName.length > LONG_COMPANY ? TYPE.subheading : TYPE.heading,
              { width: 270, color: palette.accent },
            ]}
          >
            {brand.companyName}
          </Text>
        )}
        {brand.customerLogo && <LogoImage logo={brand.customerLogo} />}
      </View>
      <View style={[styles.field, { backgroundColor: palette.field, color: palette.onField }]}>
        <Svg style={styles.rings} width={340} height={300}>
          {COVER_RINGS.map((radius) => (
            <Circle key={radius} cx={284} cy={30} r={radius} fill="none" stroke={palette.ornament} strokeWidth={0.8} />
          ))}
        </Svg>
        {titles.leaveRoom && <Contents report={report} />}
        <Text style={[titles.name, { fontWeight: BOLD }]}>{name}</Text>
        <Text style={titles.audience}>{content.audience}</Text>
      </View>
      <View style={styles.details}>
        <View style={styles.facts}>
          <Fact label={t('pdf.cover.period')} main={words.period(period)}>
            <Text style={TYPE.body}>{t('pdf.cover.zone', { zone: period.timeZone })}</Text>
          </Fact>
          <Fact label={t('pdf.cover.made')} main={words.dateTime(generatedAt)} />
        </View>
        {periodNote && <Text style={[TYPE.body, { marginTop: 10 }]}>{periodNote}</Text>}
        {!sections.includes('summary') && !sections.includes('coverage') && <Caveats report={report} />}
        <Provider report={report} />
        {brand.footerText ? <Text style={[TYPE.note, { marginTop: 22 }]}>{brand.footerText}</Text> : null}
      </View>
    </>
  );
}

function titleStyles(name: number, audience: number) {
  if (name + audience > LONG_EMS.both) return { name: sized(15, 21), audience: sized(11, 16), leaveRoom: false };
  if (name > LONG_EMS.name || audience > LONG_EMS.audience)
    return { name: sized(22, 29), audience: sized(15, 21), leaveRoom: true };
  return { name: { ...sized(34, 42), letterSpacing: -0.7 }, audience: sized(19, 26), leaveRoom: true };
}

function Provider({ report: { brand, words } }: ReportProps) {
  const { companyName } = brand;
  const contacts = contactsOf(brand);
  const all = [companyName, ...contacts.map(({ label }) => label)].filter(Boolean).join(' · ');
  if (!all) return null;
  if (all.length > LONG_DETAILS) return <Text style={[TYPE.note, styles.contact]}>{all}</Text>;
  return (
    <View style={[styles.facts, styles.contact]}>
      {companyName ? <Fact label={words.t('pdf.cover.by')} main={companyName} /> : null}
      {contacts.length > 0 && (
        <Fact label={words.t('pdf.cover.contact')}>
          <View>
            {contacts.map(({ label, url }) => (
              <Link key={url} src={url} style={styles.link}>
                {label}
              </Link>
            ))}
          </View>
        </Fact>
      )}
    </View>
  );
}

const Fact = ({ label, main, children }: { label: string; main?: string; children?: ReactNode }) => (
  <View style={styles.fact}>
    <Text style={TYPE.label}>{label}</Text>
    {main && <Text style={TYPE.subheading}>{main}</Text>}
    {children}
  </View>
);

const LogoImage = ({ logo }: { logo: Logo }) => (
  <Image
    src={{ data: Buffer.from(logo.bytes), format: logo.contentType === 'image/png' ? 'png' : 'jpg' }}
    style={coverLogoSize(logo)}
  />
);
