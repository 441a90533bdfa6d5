import { Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import type { ReportProps } from '../report';
import { MUTED, TYPE } from '../theme';
import { bookmark } from './bookmark';

interface SectionProps extends ReportProps {
  title: string;
  introduction?: string;
  /** The room that must be left under the heading. */
  ahead?: number;
  children?: ReactNode;
}

/** Sections follow each other on a page. A heading moves on when too little would fit under it. */
export function Section({ report, title, introduction, children, ahead = children ? 110 : 0 }: SectionProps) {
  return (
    <View style={{ marginBottom: 30 }}>
      <View wrap={false} minPresenceAhead={ahead} {...bookmark(title)}>
        <Text style={[TYPE.heading, { color: report.palette.accent }]}>{title}</Text>
        {introduction && <Paragraph>{introduction}</Paragraph>}
      </View>
      {children}
    </View>
  );
}

export const Subheading = ({ children }: { children: string }) => (
  <Text style={[TYPE.subheading, { marginTop: 18 }]} wrap={false} minPresenceAhead={75}>
    {children}
  </Text>
);

export const Paragraph = ({ children, muted }: { children: string; muted?: boolean }) => (
  <Text style={[TYPE.body, { marginTop: 5 }, muted ? { color: MUTED } : {}]}>{children}</Text>
);
