import { Circle, Image, StyleSheet, Svg, Text, View } from '@react-pdf/renderer';
import type { Logo } from '@/server/branding/brand';
import { contactsOf } from '@/server/branding/contacts';
import { Caveats } from '../parts/notice';
import type { ReportProps } from '../report';
import { BOLD, MARGIN, RULE, sized, TYPE, UNKERNED } from '../theme';
import { periodNoteOf } from '../verdict';

const LOGO = { width: 190, height: 60, area: 6000 };
/** In characters. Beyond these, smaller type keeps the cover to its page. */
const LONG_TITLES = 90;
const LONG_DETAILS = 200;
const LONG_COMPANY = 50;
const RINGS = [40, 80, 120, 160, 200, 240];

const styles = StyleSheet.create({
  logos: {
    flexDirection: 'row',
    justifyContent: 'space-between',
    alignItems: 'center',
    minHeight: 140,
    paddingHorizontal: MARGIN,
    paddingVertical: 20,
  },
  field: { flexGrow: 1, justifyContent: 'flex-end', padding: MARGIN, paddingBottom: 48, gap: 12, overflow: 'hidden' },
  rings: { position: 'absolute', top: 0, right: 0 },
  details: { paddingHorizontal: MARGIN, paddingTop: 34, paddingBottom: 40 },
  facts: { flexDirection: 'row', gap: 24 },
  fact: { flex: 1, gap: 3 },
  contact: { marginTop: 24, paddingTop: 24, borderTop: `0.5 solid ${RULE}` },
});

export function Cover({ report }: ReportProps) {
  const { content, brand, words, palette } = report;
  const { t } = words;
  const { name, period, sections, generatedAt } = content.spec;
  const periodNote = periodNoteOf(content, words);
  const long = name.length + content.audience.length > LONG_TITLES;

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
          {RINGS.map((radius) => (
            <Circle key={radius} cx={284} cy={30} r={radius} fill="none" stroke={palette.ornament} strokeWidth={0.8} />
          ))}
        </Svg>
        <Text style={[long ? sized(17, 23) : sized(34, 42), { fontWeight: BOLD, letterSpacing: long ? 0 : -0.7 }]}>
          {name}
        </Text>
        <Text style={long ? sized(12, 17) : sized(19, 26)}>{content.audience}</Text>
      </View>
      <View style={styles.details}>
        <View style={styles.facts}>
          <Fact
            label={t('pdf.cover.period')}
            main={words.period(period)}
            lines={[t('pdf.cover.zone', { zone: period.timeZone })]}
          />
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

function Provider({ report: { brand, words } }: ReportProps) {
  const { companyName } = brand;
  const contacts = contactsOf(brand).map(({ label }) => label);
  const all = [companyName, ...contacts].filter(Boolean).join(' · ');
  if (all.length > LONG_DETAILS) return <Text style={[TYPE.note, styles.contact]}>{all}</Text>;
  return (
    <View style={[styles.facts, styles.contact]}>
      {companyName ? <Fact label={words.t('pdf.cover.by')} main={companyName} /> : null}
      {contacts.length > 0 && <Fact label={words.t('pdf.cover.contact')} lines={contacts} />}
    </View>
  );
}

const Fact = ({ label, main, lines = [] }: { label: string; main?: string; lines?: string[] }) => (
  <View style={styles.fact}>
    <Text style={TYPE.label}>{label}</Text>
    {main && <Text style={TYPE.subheading}>{main}</Text>}
    {lines.length > 0 && <Text style={[TYPE.body, UNKERNED]}>{lines.join('\n')}</Text>}
  </View>
);

/** Bounding the area as well gives a wide logo and a square one about the same weight. */
function LogoImage({ logo: { bytes, contentType, width, height } }: { logo: Logo }) {
  const scale = Math.min(LOGO.width / width, LOGO.height / height, Math.sqrt(LOGO.area / (width * height)));
  return (
    <Image
      src={{ data: Buffer.from(bytes), format: contentType === 'image/png' ? 'png' : 'jpg' }}
      style={{ width: width * scale, height: height * scale }}
    />
  );
}
