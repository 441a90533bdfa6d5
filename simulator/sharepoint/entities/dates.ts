/** Tenant files hold no dates, so everything was made and last changed at this moment. */
export const fixedDate = () => '2024-03-04T09:30:00Z';
