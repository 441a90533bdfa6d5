import { Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import type { ReportProps } from '../report';
import { MUTED, TYPE } from '../theme';
import { bookmark } from './bookmark';

interface SectionProps extends ReportProps {
  title: string;
  introduction?: string;
  children?: ReactNode;
}

/** Sections follow each other on a page. A heading moves on when too little would fit under it. */
export function Section({ report, title, introduction, children }: SectionProps) {
  return (
    <View>
      {/* minPresenceAhead does nothing on a first child. */}
      <View />
      <View wrap={false} minPresenceAhead={children ? 100 : 0} {...bookmark(title)}>
        <Text style={[TYPE.heading, { color: report.palette.accent }]}>{title}</Text>
        {introduction && <Paragraph>{introduction}</Paragraph>}
      </View>
      {children}
    </View>
  );
}

export const Subheading = ({ children }: { children: string }) => (
  <Text style={[TYPE.subheading, { marginTop: 18 }]} wrap={false} minPresenceAhead={90}>
    {children}
  </Text>
);

export const Paragraph = ({ children, muted }: { children: string; muted?: boolean }) => (
  <Text style={[TYPE.body, { marginTop: 5 }, muted ? { color: MUTED } : {}]}>{children}</Text>
);
