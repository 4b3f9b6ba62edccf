'use client';

export const Team = ({ size }) => <h1>A team of {size}</h1>;
