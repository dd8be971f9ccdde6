import type { APIRoute } from "astro";
import { searchRecords } from "../book/site/search-records.ts";

export const GET: APIRoute = () => Response.json(searchRecords());
