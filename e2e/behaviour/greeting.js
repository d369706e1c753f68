export const greeting = 'real'
